#!/usr/bin/env node
import { existsSync } from 'node:fs'

const main = new URL('../apps/cli/dist/main.js', import.meta.url)
if (!existsSync(main)) {
  console.error('Bale is not built yet. Run `npm ci && npm run build`, or `npm start`, in its folder.')
  process.exit(1)
}
await import(main.href)
