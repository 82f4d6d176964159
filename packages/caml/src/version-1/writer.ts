// The defaults of the writer that version 1 of the JSON form stored its differences from.
import type { Version1Writer } from '@listport/xml/kept';

const PAGE = { WebPartZoneID: 'Main' };

export const TEMPLATE_DEFAULTS: Version1Writer['defaults'] = {
  List: { Direction: 0 },
  'List/MetaData/Forms/Form': { SetupPath: 'pages\\form.aspx', ...PAGE },
  View: { ...PAGE, BaseViewID: 1, SetupPath: 'pages\\viewpage.aspx' },
  'ListTemplate/Details/ProductVersion': { '#text': 4 },
  'ListTemplate/Details/TemplateID': { '#text': 1 },
  'ListTemplate/Details/Configuration': { '#text': 0 },
};
