import { readFileSync } from 'node:fs';
import { compile } from '../../core/scripts/compile.js';

const schema = JSON.parse(readFileSync(new URL('../schema/target.schema.json', import.meta.url), 'utf8'));
compile(new URL('../src/format/target-check.generated.ts', import.meta.url), schema, { checkTarget: 'root' });
