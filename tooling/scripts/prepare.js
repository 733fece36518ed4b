// npm calls this for `npm pack` and for an install from git, and both need the bundles.
// pnpm calls it after its own install, where building would only start that install again.
import { execSync } from 'node:child_process';

if (!process.env.npm_config_user_agent?.startsWith('pnpm')) {
  // Under `npm install -g` or `npm pack --dry-run`, npx would inherit the flag and not find pnpm.
  const inherited = /^npm_config_(global|location|prefix|dry_run|json)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  for (const step of ['install --frozen-lockfile', 'run build']) {
    execSync(`npm run -s pnpm -- ${step}`, { env, stdio: ['ignore', 2, 2] });
  }
}
