/** The licence notices of a page, gathered from the files that esbuild put in it. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const MODULES = 'node_modules/';

/** What is compiled into a package, so that esbuild cannot see it. */
const COMPILED_IN = {
  '@viz-js/viz': (folder) => {
    const provenance = readFileSync(join(folder, 'lib/provenance.json'), 'utf8');
    const sourceOf = (name) => {
      const addresses = provenance.split('"').filter((text) => text.startsWith('https://') && text.endsWith('.tar.gz'));
      const address = addresses.find((each) => each.includes(name));
      if (!address) throw new Error(`@viz-js/viz no longer says where its ${name} comes from.`);
      return address;
    };
    return [
      `Graphviz is under the Eclipse Public License (https://graphviz.org/license/), and comes with no warranty. Its source, with that licence, is at ${sourceOf('graphviz')}`,
      `Expat is under the MIT licence. Its source, with its copyright notice, is at ${sourceOf('expat')}`,
    ];
  },
};

/** The folder of the package that a file belongs to. Nothing, for a file of ours. */
function packageOf(file) {
  const at = file.lastIndexOf(MODULES);
  if (at < 0) return undefined;
  const start = at + MODULES.length;
  const parts = file.slice(start).split('/');
  return file.slice(0, start) + parts.slice(0, parts[0].startsWith('@') ? 2 : 1).join('/');
}

/** By custom, a file that opens with such a comment wants it kept. */
function bannerOf(file) {
  const text = readFileSync(file, 'utf8');
  return text.startsWith('/*!') ? [text.slice(3, text.indexOf('*/'))] : [];
}

function noticeOf(folder, files) {
  const { name, version, license, author, repository } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const licences = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice|thirdpartynotice)/i.test(file));
  const paragraphs = licences.sort().map((file) => readFileSync(join(folder, file), 'utf8'));
  if (licences.length === 0) {
    if (typeof license !== 'string') throw new Error(`${name} states no licence, so no page may hold it.`);
    paragraphs.push(`It is under the ${license} licence: https://spdx.org/licenses/${license}.html`);
    if (author) paragraphs.push(`Its author is ${author.name ?? author}.`);
    if (repository) paragraphs.push(`Its source is at ${repository.url ?? repository}`);
  }
  paragraphs.push(...new Set(files.flatMap(bannerOf)), ...(COMPILED_IN[name]?.(folder) ?? []));
  return [`== ${name} ${version} ==`, ...paragraphs.map((text) => text.trim())].join('\n\n');
}

const escaped = (text) => text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The HTML for the foot of a page. The metafiles' paths count from `root`, whose own licence comes first. */
export function noticesOf(metafiles, root) {
  const packages = new Map();
  for (const { inputs } of metafiles.flatMap(({ outputs }) => Object.values(outputs))) {
    for (const [file, { bytesInOutput }] of Object.entries(inputs)) {
      const folder = packageOf(file);
      if (folder !== undefined && bytesInOutput > 0)
        packages.set(folder, [...(packages.get(folder) ?? []), join(root, file)]);
    }
  }
  const others = [...packages].map(([folder, files]) => noticeOf(join(root, folder), files));
  const text = [noticeOf(root, []), ...others.sort()].join('\n\n\n');
  return `<footer id="licences" style="font-size: 0.8rem; padding: 0 1rem">
<details style="max-height: none">
<summary>Licences</summary>
<pre tabindex="0" style="max-height: 40vh; overflow: auto; white-space: pre-wrap">${escaped(text)}</pre>
</details>
</footer>`;
}
