// Only dee4j's own build runs this: in the platform, the component must get what etc/ declares.
import java.util.concurrent.TimeUnit

def home = new File(basedir, 'target/home')
[etc: new File(basedir, 'etc').listFiles(), deploy: [new File(basedir, 'target/app-finder.jar')]].each { folder, files ->
  new File(home, folder).mkdirs()
  files.each { new File(home, "$folder/$it.name").bytes = it.bytes }
}

def answer = new File(basedir, 'target/answer')
def run = new ProcessBuilder('sh', platform + '/bin/dee4j', '--home', home.path, '-c', 'apps:find cafe')
    .redirectErrorStream(true).redirectOutput(answer).start()
if (!run.waitFor(2, TimeUnit.MINUTES)) {
  run.destroyForcibly()
}
assert answer.readLines('UTF-8') == ['Café Finder', 'Cafeteria Menu', 'among 4 apps']
