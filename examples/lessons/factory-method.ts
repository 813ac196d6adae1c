import {
  RecursiveArrayIterator,
  RecursiveIteratorIterator,
  SplFileInfo,
} from 'spl-ts';

class Shouting extends RecursiveArrayIterator {
  override current() {
    return String(super.current()).toUpperCase();
  }
}
// The walk names no class. It calls getChildren() for each inner array.
const walk = new RecursiveIteratorIterator(new Shouting(['a', ['b', ['c']]]));
console.log([...walk].join(' '));

class Crumb extends SplFileInfo {
  override toString() {
    return `[${this.getBasename()}]`;
  }
}
// A file info creates others, of the class that it is given.
const file = new SplFileInfo('docs/lessons/proxy.md');
file.setInfoClass(Crumb);
const folder = file.getPathInfo();
console.log(`${folder?.getPathInfo()} ${folder} ${file.getFileInfo()}`);
