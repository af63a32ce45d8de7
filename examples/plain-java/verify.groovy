// For dee4j's own build: runs a server and a client in each way of packaging, on each JDK at hand.
import java.nio.file.Files
import java.util.concurrent.TimeUnit

def target = new File(basedir, 'target')
assert !new File(target, 'lib').list().any { it.contains('osgi') }

def launches = [
  ['-jar', "$target/plain-java.jar"],
  ['-jar', Files.copy(target.toPath().resolve('plain-java-shaded.jar'), basedir.toPath().resolve('alone.jar'))],
  ['-p', "$target/plain-java.jar:$target/lib", '--add-modules', 'ALL-MODULE-PATH',
   '--enable-native-access=org.newsclub.net.unix', '-m', 'plain.java/org.example.plain.Apps'],
]

def featureOf = { File home ->
  def release = new File(home, 'release')
  def version = release.isFile() ? release.text =~ /JAVA_VERSION="(\d+)/ : null
  version ? version[0][1] as int : 0
}
def own = new File(System.getProperty('java.home'))
def newest = ([own] + (new File('/usr/lib/jvm').listFiles() as List ?: [])).max(featureOf)

def start = { List command ->
  def process = new ProcessBuilder(command*.toString()).start()
  process.onExit().orTimeout(1, TimeUnit.MINUTES).exceptionally { process.destroyForcibly() }
  process
}
def assertQuietSuccess = { Process process ->
  assert process.errorStream.readLines() == []
  assert process.waitFor() == 0
}

for (home in [own, newest].unique(featureOf)) {
  for (launch in launches) {
    def java = ["$home/bin/java", '-XX:TieredStopAtLevel=1', '-Dfile.encoding=UTF-8', '-Dstdout.encoding=UTF-8'] + launch
    println java.join(' ')
    def folder = Files.createTempDirectory('apps').toFile()
    def server = start(java + ['serve', "$folder/socket"])
    try {
      def said = server.inputStream.newReader('UTF-8')
      assert (said.readLine() ?: server.errorStream.text).endsWith('[[Maps, 4.6], [Clock, 4.2]]')

      def client = start(java + ['praise', "$folder/socket", 'cafe fi'])
      assertQuietSuccess(client)
      assert client.inputStream.getText('UTF-8').trim() == 'Five stars for Café Finder'

      server.outputStream.close()
      assert said.readLine().endsWith('[[Café Finder, 5.0], [Maps, 4.6], [Clock, 4.2]]')
      assertQuietSuccess(server)
    } finally {
      server.destroyForcibly()
      folder.deleteDir()
    }
  }
}
true
