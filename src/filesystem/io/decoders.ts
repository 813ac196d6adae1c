import { textCodec } from '../../core/text-codecs.js';

// Browsers decode as the WHATWG Encoding Standard says. Node borrows ICU's tables, which differ
// here and there without an error. This file mends those places, or turns them into errors.

/** Gives the text, or `undefined` if the bytes are not valid. A byte-order mark is kept. */
export type Decode = (bytes: Uint8Array) => string | undefined;

/** IBM's tables rotate these three. */
const CONTROLS = { 0x1a: '\x1a', 0x1c: '\x1c', 0x7f: '\x7f' };

/** What bytes mean, where a platform may say otherwise: runs of characters, by their first byte. */
const MEANINGS: Record<string, Record<number, string>> = {
  'windows-1252': { 0x80: '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ' },
  'koi8-u': { 0xae: 'ў', 0xbe: 'Ў' },
  ibm866: CONTROLS,
  shift_jis: CONTROLS,
};

/** Control and private characters, which ICU gives for bytes that its table lacks. */
const FILLER = /[\x80-\x9f\ue000-\uf8ff]/;
const FILLERS: Record<string, RegExp> = {
  big5: FILLER,
  'euc-jp': FILLER,
  'euc-kr': FILLER,
  'windows-874': /[\ue000-\uf8ff]/,
  'windows-1253': /ª/,
};

/** Long text is corrected in blocks, as `replace` keeps a list of all its matches. */
const BLOCK = 2 ** 16;
const ESCAPE = 0x1b;
const DOLLAR = 0x24;

/** The decoder for an encoding, by its standard name. */
export function decoderFor(name: string): Decode {
  // The standard reads GBK as GB18030, which extends it.
  let decode = platformDecoder(name === 'gbk' ? 'gb18030' : name);
  if (name in MEANINGS) decode = withCorrections(decode, MEANINGS[name]);
  if (name in FILLERS) decode = withoutFillers(decode, FILLERS[name]);
  if (name === 'euc-kr') return withAllHangul(decode);
  if (name === 'iso-2022-jp') return (bytes) => (endsShifted(bytes) ? undefined : decode(bytes));
  return decode;
}

function platformDecoder(name: string): Decode {
  // Only Unicode has a mark. Told to keep one in Windows-1252, Node drops a leading 0xFF.
  const ignoreBOM = name.startsWith('utf');
  const decoder = new (textCodec('TextDecoder'))(name, { fatal: true, ignoreBOM });
  return (bytes) => {
    try {
      return decoder.decode(bytes);
    } catch {
      return undefined;
    }
  };
}

function withCorrections(decode: Decode, meanings: Record<number, string>): Decode {
  const fixes = new Map<string, string>();
  for (const [first, run] of Object.entries(meanings)) {
    [...run].forEach((right, i) => {
      const found = decode(Uint8Array.of(Number(first) + i));
      if (found && found !== right) fixes.set(found, right);
    });
  }
  if (!fixes.size) return decode;

  const wrong = new RegExp(`[${[...fixes.keys()].join('')}]`, 'g');
  return (bytes) => {
    const text = decode(bytes);
    if (text === undefined || text.search(wrong) < 0) return text;
    let result = '';
    for (let i = 0; i < text.length; i += BLOCK)
      result += text.slice(i, i + BLOCK).replace(wrong, (char) => fixes.get(char)!);
    return result;
  };
}

function withoutFillers(decode: Decode, filler: RegExp): Decode {
  return (bytes) => {
    const text = decode(bytes);
    return text === undefined || filler.test(text) ? undefined : text;
  };
}

/** Whether ISO-2022-JP stops in its two-byte mode, so that what follows would be read as ASCII. */
function endsShifted(bytes: Uint8Array): boolean {
  const last = bytes.lastIndexOf(ESCAPE);
  return last >= 0 && bytes[last + 1] === DOLLAR;
}

/** The standard's EUC-KR is Windows' CP949, which has 8,822 more syllables than ICU's. */
function withAllHangul(decode: Decode): Decode {
  let table: Uint16Array | undefined;
  return (bytes) => {
    const text = decode(bytes);
    if (text !== undefined) return text;
    table ??= cp949Table(decode);
    let result = '';
    for (let i = 0; i < bytes.length;) {
      const units: number[] = [];
      while (i < bytes.length && units.length < 4096) {
        const byte = bytes[i++];
        const unit = byte < 0x80 ? byte : table[(byte << 8) | (bytes[i++] ?? 0)];
        if (byte && !unit) return undefined;
        units.push(unit);
      }
      result += String.fromCharCode(...units);
    }
    return result;
  };
}

/** The character for each pair of bytes. The added syllables fill the free pairs in order. */
function cp949Table(decode: Decode): Uint16Array {
  const table = new Uint16Array(2 ** 16);
  for (let lead = 0xa1; lead < 0xff; lead++) {
    for (let trail = 0xa1; trail < 0xff; trail++)
      table[(lead << 8) | trail] = decode(Uint8Array.of(lead, trail))?.charCodeAt(0) ?? 0;
  }
  table.set(['€'.charCodeAt(0), '®'.charCodeAt(0)], 0xa2e6);

  const taken = new Set(table);
  let pair = 0x8140;
  const isFree = () => {
    const trail = pair & 0xff;
    if (trail < 0x80) return /[a-z]/i.test(String.fromCharCode(trail));
    return trail > 0x80 && trail < (pair < 0xa100 ? 0xff : 0xa1);
  };
  for (let syllable = 0xac00; syllable <= 0xd7a3; syllable++) {
    if (taken.has(syllable)) continue;
    do pair++;
    while (!isFree());
    table[pair] = syllable;
  }
  return table;
}
