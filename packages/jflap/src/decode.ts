/** From a file's bytes to its text, however an editor saved it. */
import { StateproofError } from '@stateproof/kernel';

const SIGNATURES = [
  ['%PDF', 'a PDF'],
  ['PK\x03\x04', 'a zip archive, or a Word or Excel document'],
  ['\x89PNG', 'a PNG picture'],
  ['\xff\xd8\xff', 'a JPEG picture'],
  ['GIF8', 'a GIF picture'],
  ['RIFF', 'a WebP picture or another media file'],
  ['II*\0', 'a TIFF picture'],
  ['{\\rtf', 'a rich-text (RTF) document'],
  ['\xd0\xcf\x11\xe0', 'an old Word or Excel document'],
  ['\xac\xed\x00\x05', 'a serialized Java object, as JFLAP 3 saved'],
];

/** @internal Line ends become `\n`, and accents are composed. */
export function decodeText(content: string | Uint8Array, warn?: (message: string) => void): string {
  const start = typeof content === 'string' ? content.slice(0, 8) : String.fromCharCode(...content.subarray(0, 8));
  const isPhoto = start.startsWith('\0') && start.endsWith('ftyp');
  const [, what = isPhoto && 'a HEIC picture or a video'] =
    SIGNATURES.find(([signature]) => start.startsWith(signature)) ?? [];
  if (what) throw new StateproofError(`This is ${what}, not plain text.`);
  const text = typeof content === 'string' ? content : decode(content, warn);
  if (text.includes('\0')) throw new StateproofError('This is not plain text: it has zero bytes.');
  const lines = text
    .replace(/^\ufeff+/, '')
    .replace(/\r+\n?/g, (run) => (run.endsWith('\n') ? '\n' : '\n'.repeat(run.length)));
  // Normalizing is slow, and leaves all that comes before the combining accents as it is.
  return /[^\0-\u02ff]/.test(lines) ? lines.normalize('NFC') : lines;
}

function decode(bytes: Uint8Array, warn?: (message: string) => void): string {
  const encoding = unicodeEncodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    if (encoding !== 'utf-8') throw new StateproofError('This is UTF-16 text that is damaged or cut short.', { cause });
  }
  warn?.('The file is not UTF-8, so it was read as Windows-1252. Save it as UTF-8 if a symbol looks wrong.');
  // Some releases of Node read this encoding as Latin-1 unless they are streaming.
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}

/** By the byte-order mark or, without one, by the side on which ASCII characters have their zero byte. */
function unicodeEncodingOf(bytes: Uint8Array): string {
  const zero = bytes.subarray(0, 200).indexOf(0);
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (zero < 0 || zero > 8 || bytes.length % 2 === 1) return 'utf-8';
  return zero % 2 === 1 ? 'utf-16le' : 'utf-16be';
}
