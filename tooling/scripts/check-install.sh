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
example=node_modules/shopcrew/examples/pump-works.json
node_modules/.bin/shopcrew plan "$example" --time-limit 2 --out out >/dev/null
node_modules/.bin/shopcrew verify "$example" out/plan.json

cat >use.ts <<TS
import { type Plan, plan, readShop, verify } from 'shopcrew';
const { shop } = await readShop('$example');
const result: Plan = await plan(shop, { iterations: 5, threads: 2 });
// @ts-expect-error The types must be real, and not any.
result.lmax.length;
if (!verify(shop, result).valid) throw new Error('The plan is not sound');
TS
"$root/node_modules/.bin/tsc" --strict --module nodenext --target es2022 use.ts
node use.js
echo "The $1 install works."
