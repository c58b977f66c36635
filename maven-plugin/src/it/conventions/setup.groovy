// Commits the old model in the place of the new one, in a repository of this project's own.
def git = { String... words ->
  def run = new ProcessBuilder('git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', *words)
      .directory(basedir).redirectErrorStream(true).start()
  def said = run.text
  assert run.waitFor() == 0 : said
}
def model = new File(basedir, 'app/src/main/typescript/words.ts')
def current = model.bytes
model.bytes = new File(basedir, 'app/old/words.ts').bytes
git('init', '-q')
git('add', 'app/src')
git('commit', '-q', '--no-gpg-sign', '-m', 'The old model')
model.bytes = current
true
