#!/usr/bin/env bash
# Installs Shopcrew outside the checkout, from its tarball or from its last commit, and uses it as a new user would.
set -euo pipefail
root=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# pnpm's settings mean nothing to a user's npm.
unset $(compgen -e | grep -iE '^npm_config_(verify_deps|_jsr|npm_globalconfig|catalog|confirm_|user_agent|call|package)') || true

if [ "$1" = git ]; then
  source="git+file://$root"
else
  source="$scratch/$(npm pack --silent --pack-destination "$scratch" | tail -n 1)"
  node_modules/.bin/publint run "$source" --strict
fi

cd "$scratch"
echo '{"type": "module"}' >package.json
npm install --silent --no-audit --no-fund "$source"
example=node_modules/shopcrew/examples/pump-works
node_modules/.bin/shopcrew plan "$example" --time-limit 2 --out out >/dev/null
node_modules/.bin/shopcrew verify "$example" out/plan.json
grep -q 'id="plan"' out/report.html
node_modules/.bin/shopcrew advise "$example" --time-limit 2 >/dev/null
node_modules/.bin/shopcrew web --no-open
grep -q 'Try the example' shopcrew.html

# A search goes on without its threads, so only the threads themselves can show that they work.
cat >count-threads.cjs <<'JS'
let replies = 0;
process.on('worker', (worker) => worker.on('message', () => replies++));
if (require('node:worker_threads').isMainThread) process.on('exit', () => (process.exitCode ||= replies > 0 ? 0 : 1));
JS
node_modules/.bin/shopcrew generate --staffing-level 70 --due-range 3000 --out hard.json
node --require ./count-threads.cjs node_modules/.bin/shopcrew plan hard.json --iterations 100 --threads 2 >/dev/null

cat >use.ts <<TS
import { type Plan, plan, readShop, verify } from 'shopcrew';
const { shop } = await readShop('hard.json');
const result: Plan = await plan(shop, { iterations: 100, threads: 2 });
// @ts-expect-error The types must be real, and not any.
result.lmax.length;
if (!verify(shop, result).valid) throw new Error('The plan is not sound');
TS
"$root/node_modules/.bin/tsc" --strict --module nodenext --target es2022 use.ts
node --require ./count-threads.cjs use.js
echo "The $1 install works."
