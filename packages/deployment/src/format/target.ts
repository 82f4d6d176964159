// The site and the lists that migration packages go into. They exist already, and a package names them by their IDs.
import { decodePartName } from '@listport/archive';
import { ListportError, optionsIn, parseGuid, placed, schemaError, type Context } from '@listport/core/adapter-kit';
import { MIGRATION_OPTIONS } from './options.js';
import { EMPTY_GUID } from './parts.js';
import { checkTarget } from './target-check.generated.js';
import { below } from './urls.js';

export interface TargetList {
  title: string;
  id: string;
  /** From its web. */
  url: string;
  rootFolderId: string;
}

export interface MigrationTarget {
  siteUrl: string;
  webId: string;
  /** From the server's root. */
  webUrl: string;
  lists: TargetList[];
}

const SHAPE =
  'It is { "siteUrl", "webId", "webUrl", "lists": [{ "title", "id", "url", "rootFolderId" }] }, and each ID is a GUID.';

const invalid = (message: string, cause?: unknown): ListportError =>
  new ListportError('content-invalid', message, { remedy: SHAPE, cause });

function pathOf(url: string): string {
  const path = /^https?:/i.test(url) ? decodePartName(url.replace(/^https?:\/\/[^/]*/i, '') || '/') : url;
  return path.replace(/(?<=.)\/+$/, '');
}

function parseTarget(text: string): MigrationTarget {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text.replace(/^\ufeff/, ''));
  } catch (cause) {
    throw invalid(`The target is not JSON: ${(cause as Error).message}.`, cause);
  }
  const error = schemaError(checkTarget, parsed, 'target', SHAPE);
  if (error) throw error;

  const given = parsed as MigrationTarget;
  const seen = new Set([EMPTY_GUID]);
  const ownId = (id: string, where: string): string => {
    const guid = parseGuid(id)!;
    if (seen.size === seen.add(guid).size)
      throw invalid(`target/${where} is ${id}, which is empty or is another thing's ID.`);
    return guid;
  };
  const [webId, webUrl] = [ownId(given.webId, 'webId'), pathOf(given.webUrl)];
  const lists = given.lists.map(({ title, id, url, rootFolderId }, index) => {
    const inWeb = pathOf(url).startsWith('/') ? below(webUrl, pathOf(url)) : pathOf(url);
    if (!inWeb) throw invalid(`target/lists/${index}/url is ${url}, which is not inside the web ${webUrl}.`);
    return {
      title,
      url: inWeb,
      id: ownId(id, `lists/${index}/id`),
      rootFolderId: ownId(rootFolderId, `lists/${index}/rootFolderId`),
    };
  });
  return { siteUrl: given.siteUrl, webId, webUrl, lists };
}

/** The name of the target's file, for messages. */
export const targetFile = ({ options }: Context): string | undefined =>
  typeof options.targetFile === 'string' ? options.targetFile : undefined;

export function targetOf(context: Context): MigrationTarget {
  const { target } = optionsIn(MIGRATION_OPTIONS, context);
  if (target === undefined) {
    throw new ListportError(
      'usage',
      'Migration packages name the site and the lists that they go into, and none are given.',
      {
        remedy: `Add --target and a JSON file. ${SHAPE}`,
      },
    );
  }
  try {
    return parseTarget(target);
  } catch (error) {
    throw placed(error, { file: targetFile(context) });
  }
}
