import type { List } from '@listport/core';

/** SharePoint's list templates: the number, the name that manifests use, and the feature that defines it. */
const TEMPLATES: readonly [number, string, feature?: string][] = [
  [100, 'GenericList', 'de22-43b2-a848-c05709900100'],
  [101, 'DocumentLibrary', 'e717-4e80-aa17-d0c71b360101'],
  [102, 'Survey', 'eb8a-40b1-80c7-506be7590102'],
  [103, 'Links', '2062-426c-90bf-714c59600103'],
  [104, 'Announcements', 'd1ce-42de-9c63-a44004ce0104'],
  [105, 'Contacts', '7e6d-4186-9ba8-c047ac750105'],
  [106, 'Events', 'ec85-4903-972d-ebe475780106'],
  [107, 'Tasks', 'a83e-497e-9ba0-7a5c597d0107'],
  [108, 'DiscussionBoard', '6a49-43fa-b535-d15c05500108'],
  [109, 'PictureLibrary', '52d4-45b3-b544-b1c71b620109'],
  [110, 'DataSources'],
  [111, 'WebTemplateCatalog'],
  [112, 'UserInformation'],
  [113, 'WebPartCatalog'],
  [114, 'ListTemplateCatalog'],
  [115, 'XMLForm'],
  [116, 'MasterPageCatalog'],
  [117, 'NoCodeWorkflows'],
  [118, 'WorkflowProcess'],
  [119, 'WebPageLibrary'],
  [120, 'CustomGrid'],
  [121, 'SolutionCatalog'],
  [122, 'NoCodePublic'],
  [123, 'ThemeCatalog'],
  [130, 'DataConnectionLibrary'],
  [140, 'WorkflowHistory'],
  [150, 'GanttTasks'],
  [200, 'Meetings'],
  [201, 'Agenda'],
  [202, 'MeetingUser'],
  [204, 'Decision'],
  [207, 'MeetingObjective'],
  [210, 'TextBox'],
  [211, 'ThingsToBring'],
  [212, 'HomePageLibrary'],
  [301, 'Posts'],
  [302, 'Comments'],
  [303, 'Categories'],
  [851, 'AssetLibrary'],
  [1100, 'IssueTracking'],
  [1200, 'AdminTasks'],
];

/** Returns the name of a list template, if it has one. */
export function templateName(template: number): string | undefined {
  return TEMPLATES.find(([number]) => number === template)?.[1];
}

/** Returns the number of a list template, given its name or its number. */
export function templateNumber(name: string | undefined): number | undefined {
  return TEMPLATES.find(([, known]) => known === name)?.[0] ?? (Number(name) || undefined);
}

/** Returns the ID of the feature that defines a list's template, or that of a plain list or library. */
export function featureIdOf({ template, kind }: List): string {
  const own = TEMPLATES.find(([number]) => number === template)?.[2];
  return `00bfea71-${own ?? TEMPLATES[kind === 'library' ? 1 : 0]![2]}`;
}

/** Returns the name of the kind of list that a feature defines, if it is one of those. */
export function featureName(id: string): string | undefined {
  return TEMPLATES.find(([, , feature]) => `00bfea71-${feature}` === id)?.[1];
}
