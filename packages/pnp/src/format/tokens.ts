// The engine replaces tokens such as {site} in every text, again and again until none is left. It has no escape.

const PLAIN = `site sitecollection siteid siteidencoded sitecollectionid sitecollectionidencoded sitename sitetitle webname
  siteowner hosturl fqdn themecatalog masterpagecatalog guid now realm authenticationrealm everyone
  everyonebutexternalusers currentuserid currentuserloginname currentuserfullname groupsitetitle groupsitename
  associatedownergroup associatedmembergroup associatedvisitorgroup associatedownergroupid associatedmembergroupid
  associatedvisitorgroupid sitecollectiontermstoreid sitecollectiontermgroupid sitecollectiontermgroupname
  keywordstermstoreid sitecollectionconnectedoffice365groupid cdatastart cdataend`;
const WITH_ARGUMENT = `parameter resource res loc localize localization listid listurl viewid fieldid fieldtitle
  contenttypeid listcontenttypeid groupid roledefinition roledefinitionid termsetid termstoreid sitecollectiontermsetid
  fileuniqueid fileuniqueidencoded filelistitemid pageuniqueid pageuniqueidencoded webpartid apppackageid o365groupid
  propertybagvalue storageentityvalue sitedesignid sitescriptid webhookparam webhookparameter sequencesite\\w+`;

const anyOf = (words: string): string => words.split(/\s+/).join('|');
const OPENING = new RegExp(String.raw`\{(?=(?:${anyOf(PLAIN)})\}|(?:${anyOf(WITH_ARGUMENT)}):)`, 'gi');

/** Replaces the opening brace of whatever the engine would take for a token. */
export function withoutTokens(text: string, brace: string = '{ '): string {
  return text.includes('{') ? text.replace(OPENING, brace) : text;
}

/** Finds the tokens that name a list by its title: the token's name, and the title. */
export const LIST_TOKEN: RegExp = /\{(listid|listurl|viewid|listcontenttypeid):([^{}]*)\}/gi;

/** Returns an address without the token of its site, and without slashes at its ends. */
export function siteRelative(url: string): string {
  const path = url.replaceAll('\\', '/').replace(/^(\{site(collection)?\}|~site(collection)?(?=\/|$))/i, '');
  const catalog = path
    .replace(/^\{masterpagecatalog\}/i, '_catalogs/masterpage')
    .replace(/^\{themecatalog\}/i, '_catalogs/theme');
  return catalog.split('/').filter(Boolean).join('/');
}
