import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** The bundles hold other people's code, whose licences must travel with it. */
export function writeLicences(metafiles, out) {
  const inputs = metafiles.flatMap(({ inputs }) => Object.keys(inputs));
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const diagnostics = [...folders].sort().map((folder) => {
    const read = (name) => readFileSync(join(folder, name), 'utf8');
    const { name, version, license } = JSON.parse(read('package.json'));
    const texts = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    return [`${name} ${version} (${license})`, ...texts.map((file) => read(file).trim())].join('\n\n');
  });
  writeFileSync(join(out, 'third-party-licences.txt'), `${diagnostics.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
}
