def runs = new File(basedir, 'build.log').text.split('Scanning for projects')
def file = { new File(basedir, it) }

assert runs[1].count('Skipped, since this pom project') == 2
assert !file('target/generated-sources').exists()
assert file('sources/target/generated-sources/ts2java/com/acme/model/Size.java').getText('UTF-8').contains('"gro\u00df"')
assert file('app/target/generated-sources/ts2java/com/acme/model/Words.java').exists()

// A class file holds its strings in UTF-8, whatever the sources were.
assert file('app/target/classes/com/acme/model/Words.class').getText('UTF-8').contains('gr\u00fc\u00df')
assert file('app/target/test-classes/com/acme/model/test/Fixtures.class').getText('UTF-8').contains('tsch\u00fc\u00df')
assert !file('app/target/classes/com/acme/model/test').exists()

assert runs[2].contains('[INFO]     Breaks old readers, which refuse {"id":"a","note":null}')
assert runs[2].contains("1 change: 1 breaks old readers. 'failOn' chooses what fails the build.")

assert runs[3].contains('The Git branch, tag or commit')
assert runs[3].contains('[INFO] 1 change: 1 breaks old readers.')
assert runs[3].contains('Skipped, as the tests are.')
assert file('app/target/diff/report.md').text.contains('| `Order.note` | It now also allows null. | old readers: ')

assert runs[4].contains("Name the old version by either 'against' or 'oldInputs'")
