// What the attributes of CAML can hold, from the schema in [MS-WSSCAML], and those of solutions and features.
import { numberOf } from '@listport/core/adapter-kit';
import { AttributeChecker, matching, oneOf, type AttributeForm } from '@listport/xml';
import { modelType } from './field-types.js';

const REQUIRED = {
  Solution: 'SolutionId',
  FeatureManifest: 'Location',
  ElementManifest: 'Location',
  ElementFile: 'Location',
  ListInstance: 'Url',
  ContentTypeBinding: 'ContentTypeId ListUrl',
  Field: 'Name Type',
  ContentType: 'ID',
  ContentTypeRef: 'ID',
  Form: 'Type',
  Join: 'ListAlias',
};

const ANY_CASE = { anyCase: true };
// Real files leave attributes empty, and a feature can take a value from its resources.
const isUnstated = (text: string): boolean => text === '' || text.startsWith('$');
export const lenient = (form: AttributeForm): AttributeForm => ({
  ...form,
  fits: (text) => isUnstated(text) || form.fits(text),
});
const FIELD_FLAGS = `Required Hidden ReadOnly Indexed EnforceUniqueValues RichText AppendOnly FillInChoice Percentage Sealed
  FromBaseType Filterable Sortable ShowInNewForm ShowInEditForm ShowInDisplayForm Mult`;
const of = (owner: string, names: string): string => names.replace(/\S+/g, `${owner}.$&`);

const FORMS: readonly (readonly [string, AttributeForm])[] = [
  [
    `${of('Field', FIELD_FLAGS)} ${of('FieldRef', 'Required Hidden Ascending LookupId')} ${of('View', 'DefaultView Hidden MobileView')}
    ${of('List', 'VersioningEnabled EnableMinorVersions EnableContentTypes FolderCreation DisableAttachments HiddenList')}
    Feature.Hidden RowLimit.Paged`,
    oneOf('TRUE FALSE', ANY_CASE),
  ],
  [
    `${of('Field', 'MaxLength Decimals LCID RowOrdinal NumLines')} ${of('View', 'BaseViewID WebPartOrder')} ViewStyle.ID
    ${of('List', 'ServerTemplate Version MajorVersionLimit')} ListInstance.TemplateType ContentType.Version`,
    matching('a whole number', /^\s*-?\d+\s*$/),
  ],
  [of('Field', 'Min Max'), { what: 'a number', fits: (text) => numberOf(text) !== undefined }],
  ['ListTemplate.Type', matching('a number above 0', /^0*[1-9]\d*$/)],
  ['ListTemplate.SecurityBits', matching('two digits', /^\d\d$/)],
  ['ListTemplate.BaseType List.BaseType', oneOf('0 1 3 4 5')],
  ['Feature.Scope', oneOf('Farm WebApplication Site Web')],
  ['Field.RichTextMode', oneOf('Compatible FullHtml HtmlAsXml ThemeHtml', ANY_CASE)],
  ['Field.RelationshipDeleteBehavior', oneOf('Cascade Restrict None', ANY_CASE)],
  ['Field.IMEMode', oneOf('inactive auto active disabled', ANY_CASE)],
  ['Field.JoinType', matching('INNER or LEFT OUTER', /^(INNER|LEFT|OUTER|(LEFT|RIGHT) OUTER)$/i)],
  ['Field.ResultType', { what: "one of SharePoint's types", fits: (text) => modelType(text) !== 'unknown' }],
  ['View.Type', oneOf('HTML GRID CALENDAR RECURRENCE CHART GANTT TABLE', ANY_CASE)],
  ['View.Scope', oneOf('Recursive RecursiveAll FilesOnly Default', ANY_CASE)],
  ['View.Level', oneOf('1 2 255')],
  ['View.ModerationType', oneOf('Moderator Contributor HideUnapproved')],
  ['View.FrameState', oneOf('Normal Minimized')],
  ['Form.Type', oneOf('DisplayForm EditForm NewForm NewFormDialog SolutionForm')],
  ['Toolbar.Type', oneOf('Standard FreeForm RelatedTasks None', ANY_CASE)],
  ['Toolbar.Position', oneOf('After')],
  ['Join.Type', oneOf('LEFT INNER', ANY_CASE)],
  ['Folder.TargetName', matching('a folder less than three levels deep', /^\/?[^/]*(\/[^/]*)?$/)],
];

/** The required attributes, flags, numbers and enumerations of CAML. */
export const CAML_FORMS = new AttributeChecker(
  REQUIRED,
  FORMS.map(([names, form]) => [names, lenient(form)]),
);
