import { json, type Adapter } from '@listport/core';
import { accdt } from '@listport/accdt';
import { caml } from '@listport/caml';
import { deployment } from '@listport/deployment';
import { docset } from '@listport/docset';
import { folder } from '@listport/folder';
import { csv, sqlite, xlsx } from '@listport/tables';

export const ADAPTERS: Adapter[] = [folder, deployment, caml, accdt, docset, xlsx, json, csv, sqlite];
