assert new File(basedir, 'build.log').text.contains('ts2java-orders (2 changed), verified.')
assert new File(basedir, 'target/classes/com/acme/App.class').exists()
assert new File(basedir, 'target/generated-sources/ts2java-orders/com/acme/api/orders/Order.java').text.contains('@Size(max = 80)')
assert new File(basedir, 'target/generated-sources').list().findAll { it.startsWith('ts2java') }.sort() == ['ts2java-audit', 'ts2java-orders']
