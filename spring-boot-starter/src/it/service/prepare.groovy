def npm = new ProcessBuilder('npm', 'ci', '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund')
    .directory(basedir).redirectErrorStream(true).start()
println npm.text
assert npm.waitFor() == 0
