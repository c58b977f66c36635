// Three versions of Boot, two web stacks and two versions of OpenAPI.
assert new File(basedir, 'target/documents').list().length == 12

def node = new ProcessBuilder('node', 'compare.mjs').directory(basedir).redirectErrorStream(true).start()
println node.text
assert node.waitFor() == 0
