export const LIST_FLAGS = { hasValidation: 0x100000000000n } as const;

/** The attributes of a list that its flags repeat: the bit, and the attribute's value when the bit is set. [MS-PRIMEPF] 2.1.2.47 */
export const FLAG_ATTRIBUTES: ReadonlyMap<string, [bit: bigint, setMeans: boolean]> = new Map([
  ['Ordered', [0x1n, true]],
  ['AllowDeletion', [0x4n, false]],
  ['EnableAttachments', [0x8n, false]],
  ['MultipleDataList', [0x20n, true]],
  ['EnableAssignToEmail', [0x40n, true]],
  ['EnableVersioning', [0x80n, true]],
  ['Hidden', [0x100n, true]],
  ['EnableModeration', [0x400n, true]],
  ['RequestAccessEnabled', [0x200n, false]],
  ['AllowMultiResponses', [0x800n, true]],
  ['ExcludeFromTemplate', [0x2000n, true]],
  ['ForceCheckout', [0x40000n, true]],
  ['EnableMinorVersions', [0x80000n, true]],
  ['EnableContentTypes', [0x400000n, true]],
  ['EnableDeployWithDependentList', [0x8000000n, false]],
  ['EnableFolderCreation', [0x20000000n, false]],
  ['NoCrawl', [0x800000000n, true]],
  ['EnableSyndication', [0x4000000000n, false]],
  ['IrmEnabled', [0x8000000000n, true]],
  ['IrmExpire', [0x10000000000n, true]],
  ['IrmReject', [0x20000000000n, true]],
  ['EnablePeopleSelector', [0x80000000000n, true]],
  ['EnableResourceSelector', [0x200000000000n, true]],
  ['PreserveEmptyValues', [0x800000000000n, true]],
  ['ExcludeFromOfflineClient', [0x2000000000000n, true]],
  ['EnforceDataValidation', [0x4000000000000n, true]],
  ['DisableGridEditing', [0x20000000000000n, true]],
  ['NavigateForFormsPages', [0x80000000000000n, true]],
  ['StrictTypeCoercion', [0x100000000000000n, true]],
  ['NeedUpdateSiteClientTag', [0x400000000000000n, true]],
  ['ReadOnlyUI', [0x800000000000000n, true]],
]);

/** Returns flags with the bits of some attributes made to agree with them. */
export function withFlags(flags: string, attributes: Readonly<Record<string, boolean>>): string {
  let bits = /^\d{1,20}$/.test(flags) ? BigInt(flags) : 0n;
  for (const [name, [bit, setMeans]] of FLAG_ATTRIBUTES)
    if (name in attributes) bits = attributes[name] === setMeans ? bits | bit : bits & ~bit;
  return String(bits);
}
