// `node --import cjts/register app.mjs` lets a program import .cj files.
import { register } from 'node:module';

process.setSourceMapsEnabled(true);
register('./loader-hooks.js', import.meta.url);
