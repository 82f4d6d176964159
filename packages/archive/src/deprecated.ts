import { PACKAGE_RULES } from './opc/validate.js';

/** @deprecated Use `PACKAGE_RULES`. */
export const OPC_RULES: Readonly<Record<`opc/${string}`, string>> = Object.fromEntries(
  Object.entries(PACKAGE_RULES).map(([name, { requires }]) => [`opc/${name}`, requires]),
);
