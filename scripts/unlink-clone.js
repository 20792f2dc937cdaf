// `npm install -g` of a git address builds in a temporary clone, but first links that clone into the global folder.
// It then unpacks the package through the link and deletes the clone. An empty folder in the link's place mends it.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const { npm_config_global_prefix: prefix, npm_package_name: name } = process.env;
const here = realpathSync('.');

if (prefix && name && basename(here).startsWith('git-clone')) {
  const link = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (existsSync(link) && lstatSync(link).isSymbolicLink() && realpathSync(link) === here) {
    unlinkSync(link);
    mkdirSync(link);
  }
}
