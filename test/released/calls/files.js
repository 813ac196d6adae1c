import fs from 'node:fs';
import { read } from '../files.js';
import { DISPOSE, enterFolder, hasCursor, hasLoops, indexed, is, throws } from './support.js';

/** Holds each way to open a file for writing and reading, `open(options)`, to the text options. */
function takesTextOptions(open) {
  const file = open({ encoding: 'windows-1252', maxRecordSize: 4 });
  is(file.fwrite('é\ntoo long\n'), 11);
  file.rewind();
  is(file.fgets(), 'é\n');
  throws(() => file.fgets(), /maxRecordSize/);
  file.close();
}

export default {
  'a file is read by line'({ SplFileObject: File }) {
    enterFolder({ 'a.txt': 'one\n\nthree' });
    const file = new File('a.txt');
    hasCursor(file, indexed('one\n', '\n', 'three'));
    hasLoops(file, indexed('one\n', '\n', 'three'));
    file.seek(2);
    is([file.toString(), file.hasChildren(), file.getChildren()], ['three', false, undefined]);
    file.rewind();
    is([file.fgets(), file.getCurrentLine(), file.eof()], ['one\n', '\n', false]);
    is([file.fgets(), file.eof()], ['three', true]);
    file.setFlags(File.DROP_NEW_LINE | File.READ_AHEAD | File.SKIP_EMPTY);
    file.setMaxLineLen(4);
    is([file.getFlags(), file.getMaxLineLen(), [...file]], [7, 4, ['one', 'thre', 'e']]);
    throws(() => file.clone(), /clone/);
    file.close();
    throws(() => file.fgets(), /closed/);
  },

  'a file is read and written by byte'({ SplFileObject, SEEK_END, SEEK_CUR }) {
    enterFolder();
    const file = new SplFileObject('a.txt', 'w+');
    is([file.fwrite('éabc'), file.fwrite('12 xyz', 4), file.ftell()], [5, 4, 9]);
    is([file.fflush(), read('a.txt'), file.fstat().size], [undefined, 'éabc12 x', 9]);
    is(
      [file.fseek(0), file.fgetc(), file.fread(2), file.freadBytes(1)],
      [0, 'é', 'ab', Uint8Array.of(99)],
    );
    is(file.fscanf('%d %s'), [12, 'x']);
    is([file.fseek(-4, SEEK_END), file.fseek(1, SEEK_CUR), file.fgetc()], [0, 0, '2']);
    throws(() => file.fseek(-1), { name: 'RuntimeException' });
    file.ftruncate(3);
    file.fseek(0, SEEK_END);
    is([read('a.txt'), file.fpassthru()], ['éa', 0]);
    file[DISPOSE]();
    throws(() => file.fgets(), /closed/);
  },

  'a file reads and writes CSV records'({ SplTempFileObject: File }) {
    function written(...args) {
      const file = new File();
      const length = file.fputcsv(['a b', '=1', "x!'y"], ...args);
      file.rewind();
      return file.fread(length + 1).padEnd(length, '?');
    }
    is(written(), `"a b",=1,x!'y\n`);
    is(written(';', "'", '!', '\r\n'), "'a b';=1;'x!'y'\r\n");
    is(written({ separator: ';', enclosure: "'", escape: '!', eol: '\r' }), "'a b';=1;'x!'y'\r");
    is(written({ escapeFormulas: true }), `"a b",'=1,x!'y\n`);

    const file = new File();
    file.fwrite("'a;b';'x!';y'\n");
    file.rewind();
    is(file.fgetcsv(';', "'", '!'), ['a;b', "x!';y"]);
    file.setCsvControl(';', "'", '!');
    file.setFlags(File.READ_CSV);
    is(
      [file.getCsvControl(), [...file][0]],
      [
        [';', "'", '!'],
        ['a;b', "x!';y"],
      ],
    );
  },

  'every kind of file takes the text options'(spl) {
    enterFolder();
    takesTextOptions((options) => new spl.SplFileObject('a', 'w+', options));
    takesTextOptions((options) => new spl.SplFileInfo('b').openFile('w+', options));
    takesTextOptions((options) => new spl.SplTempFileObject(undefined, options));
    takesTextOptions((options) => new spl.AtomicTempFileObject('c', options));
    takesTextOptions((options) => new spl.AtomicTempFileGroup(options).open('d'));
    is(new spl.SplTempFileObject(-1).getFilename(), 'php://memory');
  },

  'an atomic file replaces its target on commit'({ AtomicTempFileObject }) {
    const folder = enterFolder({ 'a.txt': 'old' });
    const file = new AtomicTempFileObject(`${folder}/a.txt`, { permissions: 0o640 });
    file.fwrite('new');
    is(
      [file.getTargetPathname(), file.isCommitted(), read('a.txt')],
      [`${folder}/a.txt`, false, 'old'],
    );
    file.commit();
    is(
      [file.isCommitted(), read('a.txt'), fs.statSync('a.txt').mode & 0o777],
      [true, 'new', 0o640],
    );
  },

  'a group of atomic files commits all, or none'({ AtomicTempFileGroup }) {
    for (const [end, names] of [
      ['close', []],
      [DISPOSE, []],
      ['commit', ['a', 'b']],
    ]) {
      enterFolder();
      const group = new AtomicTempFileGroup({ permissions: 0o640 });
      for (const name of 'aba') group.open(name).fwrite(name);
      is([group.size, group[Symbol.toStringTag]], [2, 'AtomicTempFileGroup']);
      group[end]();
      is(fs.readdirSync('.'), names);
    }
    is([read('a'), fs.statSync('b').mode & 0o777], ['aa', 0o640]);
  },
};
