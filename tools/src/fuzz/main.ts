// npm run fuzz -- [cases for each target] [first seed] [target...]
import { ListportError } from '@listport/core';
import { seededRandom } from '../samples/random.js';
import { createTargets } from './targets.js';

const [cases = '10', first = '1', ...asked] = process.argv.slice(2);
let total = 0;
for (const [name, target] of Object.entries(await createTargets())) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  const tally = { results: 0, refusals: 0, faults: 0 };
  for (let seed = Number(first); seed < Number(first) + Number(cases); seed++, total++) {
    try {
      await target(seededRandom(seed));
      tally.results++;
    } catch (error) {
      if (error instanceof ListportError) {
        tally.refusals++;
        continue;
      }
      tally.faults++;
      process.exitCode = 1;
      console.error(`FAULT (npm run fuzz -- 1 ${seed} ${name})`, error);
    }
  }
  console.log(`${name}: ${tally.results} results, ${tally.refusals} refusals, ${tally.faults} faults`);
}
console.log(`${total} cases`);
