import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** The licences of all that the packages in these folders depend on. The bundles hold that code, so they must carry them. */
export function licenceNotices(...folders) {
  const found = new Set(folders.map((folder) => realpathSync(folder)));
  const notices = [];
  for (const folder of found) {
    const {
      name,
      version,
      license,
      private: isOurs,
      dependencies = {},
    } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    for (const each of Object.keys(dependencies)) {
      const places = createRequire(join(folder, 'package.json')).resolve.paths(each);
      found.add(realpathSync(places.map((place) => join(place, each)).find(existsSync)));
    }
    const texts = readdirSync(folder)
      .filter((file) => /^(licen[cs]e|notice)/i.test(file))
      .map((file) => readFileSync(join(folder, file), 'utf8').trim());
    if (!isOurs) notices.push([`${name} ${version} (${license})`, ...texts].join('\n\n'));
  }
  return `${notices.sort().join(`\n\n${'-'.repeat(80)}\n`)}\n`;
}
