// Unpacks a cabinet and throws the bytes away, as `cabextract -p` into /dev/null does.
import { createContext } from '@listport/core';
import { openArchive, verifyMembers } from '@listport/archive';
import { openInput } from '@listport/archive/node';

const context = createContext();
await verifyMembers((await openArchive(await openInput(process.argv[2] ?? ''), context)).members, context);
