import { namesInFormula, parseGuid, suggest, type Field } from '@listport/core/adapter-kit';
import { faultOfFormula } from '@listport/query/faults';
import { attributeOf, childOf, childrenOf, repeatedBy, textOf, type XmlElement } from '@listport/xml';
import { builtInFields, builtInSince, templateFields } from '../built-in/fields.js';
import { NEWEST_RELEASE } from '../releases/releases.js';
import { inheritsFrom } from '../schema/content-types.js';
import { readListDefinition } from '../schema/lists.js';
import { readValidation } from '../schema/read-field.js';
import { allRowsIn } from '../template/long-rows.js';
import { checkField, checkFormula, checkUniqueFields } from './fields.js';
import type { Flag } from './rules.js';
import { checkStructure } from './structure.js';
import { checkViews } from './views.js';

/** Fields that a server draws in views without any list defining them. */
const DRAWN_BY_SERVER = ['IconOverlay', 'SortBehavior', 'SortType', 'LinkTitleVersionNoMenu'];

/** Checks a list's definition and its rows, and how they name each other. */
export class ListChecker {
  readonly #title: string;
  readonly #metadata: XmlElement | undefined;
  readonly #fieldSources: XmlElement[];
  readonly #contentTypes: XmlElement[];
  readonly #fields: Field[];
  readonly #names: Set<string>;
  /** A hand-written schema also gets the fields of the content types that it refers to, which only the server knows. */
  readonly #isWhole: boolean;

  /** `siteColumns` are the fields that the package defines outside its lists. */
  constructor(
    readonly schema: XmlElement,
    siteColumns: readonly Field[],
    readonly flag: Flag,
  ) {
    const list = readListDefinition(schema, undefined, { keepNative: false });
    this.#title = list.title;
    this.#metadata = childOf(schema, 'MetaData') ?? schema;
    this.#fieldSources = childrenOf(childOf(this.#metadata, 'Fields'), 'Field');
    this.#contentTypes = childrenOf(childOf(this.#metadata, 'ContentTypes'));
    const isSaved = list.fields.some(({ name }) => name === 'ContentTypeId');
    const implied = isSaved ? [] : [...templateFields(list, NEWEST_RELEASE), ...siteColumns];
    this.#fields = [...list.fields, ...builtInFields(list.kind), ...implied];
    this.#names = new Set([...DRAWN_BY_SERVER, ...this.#fields.flatMap(({ name, id }) => [name, `{${id}}`])]);
    const isPlain = (source: XmlElement): boolean =>
      source.name === 'ContentType' || /^0x01(01|20)?$/.test(attributeOf(source, 'ID') ?? '');
    this.#isWhole = isSaved || (list.template === undefined && this.#contentTypes.every(isPlain));
  }

  checkDefinition(): void {
    const { flag } = this;
    const list = this.#title;
    checkStructure(this.schema, flag);
    checkUniqueFields(this.#fieldSources, flag, list);
    for (const source of this.#fieldSources) {
      for (const formula of checkField(source, flag, list))
        this.#checkFormula(formula, attributeOf(source, 'Name') ?? '', source);
    }
    const rule = childOf(this.#metadata, 'Validation');
    const formula = readValidation(rule)?.formula;
    if (rule && formula && checkFormula(formula, rule, flag, { list })) this.#checkFormula(formula, 'the list', rule);

    // A saved site gives each of a list's content types the ID of its parent, so several can share one.
    const identity = (source: XmlElement): string =>
      `the ID ${attributeOf(source, 'ID')?.toLowerCase()} and the name "${attributeOf(source, 'Name') ?? ''}"`;
    for (const [source, shared] of repeatedBy(this.#contentTypes, identity))
      flag('unique-definition', `Two content types have ${shared}.`, source, { list });
    for (const source of this.#contentTypes) {
      for (const link of childrenOf(childOf(source, 'FieldRefs'), 'FieldRef')) {
        const [name, id] = [attributeOf(link, 'Name'), `{${parseGuid(attributeOf(link, 'ID'))}}`];
        // Real lists keep links to site columns that they never got.
        if (!this.#names.has(id))
          this.#checkName(name ?? id, `The content type ${attributeOf(source, 'ID')}`, link, true);
      }
    }
    const views = childrenOf(childOf(this.#metadata, 'Views'), 'View');
    checkViews(views, list, (...named) => this.#checkName(...named), flag);
  }

  /** Checks the rows of the list's own element, or of an instance. */
  async checkRows(holder: XmlElement): Promise<void> {
    const ids = new Set<string>();
    for await (const rows of allRowsIn(holder)) this.#checkRows(rows, ids);
  }

  #checkRows(rows: readonly XmlElement[], ids: Set<string>): void {
    const valueOf = (row: XmlElement, name: string): string | undefined =>
      textOf(childrenOf(row, 'Field').find((field) => attributeOf(field, 'Name') === name))?.trim() || undefined;
    const place = { list: this.#title };
    const types = this.#contentTypes.map((source) => attributeOf(source, 'ID') ?? '');
    for (const row of rows) {
      const id = valueOf(row, 'ID');
      if (id && ids.size === ids.add(id).size) this.flag('unique-row', `Two rows have the ID ${id}.`, row, place);
      for (const value of childrenOf(row, 'Field')) {
        const name = attributeOf(value, 'Name');
        if (name === undefined) this.flag('attribute-required', '<Field> has no Name.', value, place);
        else this.#checkName(name, 'A row', value, false);
      }
      const type = valueOf(row, 'ContentTypeId');
      // A list that shows no folders still takes them, and the content type of their kind.
      const isKnown = (id: string): boolean =>
        inheritsFrom(id, '0x0120') || types.some((own) => inheritsFrom(id, own) || inheritsFrom(own, id));
      if (type && types.length > 0 && !isKnown(type))
        this.flag('content-type-reference', `A row has the content type ${type}, which its list lacks.`, row, place);
    }
  }

  #checkFormula(formula: string, owner: string, at: XmlElement): void {
    const calculated = this.#fields.find(
      (field) => field.name === owner && field.type === 'calculated' && field.formula === formula,
    );
    const fault = faultOfFormula(formula, this.#fields, calculated);
    if (fault)
      this.flag('formula-meaning', `A formula of ${owner} cannot be worked out. ${fault}`, at, { list: this.#title });
    for (const name of namesInFormula(formula, this.#fields).unknown)
      if (!/^(today|me)$/i.test(name)) this.#checkName(name, `A formula of ${owner}`, at, false);
  }

  #checkName(name: string, user: string, at: XmlElement, isHarmless: boolean): void {
    if (this.#names.has(name) || builtInSince(name) > 0) return;
    const near = suggest(
      name,
      this.#fields.map((field) => field.name),
    );
    const message = `${user} names the field ${name}, which the list does not define.${near ? ` Did you mean ${near}?` : ''}`;
    this.flag(this.#isWhole && !isHarmless ? 'field-reference' : 'field-elsewhere', message, at, { list: this.#title });
  }
}
