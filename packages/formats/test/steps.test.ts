import { expect, test } from 'vitest';
import { json } from '@listport/core';
import { ADAPTERS, conversionSteps } from '@listport/formats';
import { SAMPLE } from '#test/outside';
import { convertInMemory, open } from '#test/sites';

test("one format's repair runs whatever the output's format is", async () => {
  const transforms = await conversionSteps({
    to: json,
    adapters: ADAPTERS,
    options: { siteUrl: '/moved' },
    lists: ['Projects'],
  });
  const { site, lists } = await open((await convertInMemory(SAMPLE, 'a.json', { transforms })).input);
  expect([site.web.url, lists.map(({ title }) => title)]).toEqual(['/moved', ['Projects']]);
});
