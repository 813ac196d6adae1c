import {
  RecursiveArrayIterator,
  RecursiveIteratorIterator,
  SplFileInfo,
} from 'spl-ts';

// The walk never names a class: it calls getChildren(), which builds another of its own kind.
class Shouting extends RecursiveArrayIterator {
  override current() {
    return String(super.current()).toUpperCase();
  }
}
console.log(
  [...new RecursiveIteratorIterator(new Shouting(['a', ['b', ['c']]]))].join(
    ' ',
  ),
);

// A file info builds others, of the class that it is told to.
class Crumb extends SplFileInfo {
  override toString() {
    return `[${this.getBasename()}]`;
  }
}
const file = new SplFileInfo('docs/lessons/proxy.md');
file.setInfoClass(Crumb);
const folder = file.getPathInfo();
console.log(`${folder?.getPathInfo()} ${folder} ${file.getFileInfo()}`);
