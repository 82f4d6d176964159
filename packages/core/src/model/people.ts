import type { Carried } from './carried.js';

/** The user that every site has without listing it. */
export const SYSTEM_ACCOUNT: number = 1_073_741_823;

/** A person, or a group of the directory. */
export interface User extends Carried {
  id: number;
  name: string;
  login?: string;
  email?: string;
  isAdmin?: boolean;
  isDomainGroup?: boolean;
  isDeleted?: boolean;
}

/** A group of the site. Users and groups share one range of IDs. */
export interface Group extends Carried {
  id: number;
  name: string;
  description?: string;
  owner?: number;
  members: number[];
}

/** A permission level. */
export interface Role extends Carried {
  id: number;
  name: string;
  description?: string;
  /** The ID of the web that defines it. */
  web: string;
  /**
   * A 64-bit mask, in decimal.
   * @pattern ^\d+$
   */
  permissions: string;
  hidden?: boolean;
}

/** The permissions of one web, list or item that does not inherit them. */
export interface Grant extends Carried {
  /** The ID of the web, list or item. */
  object: string;
  objectType: 'web' | 'list' | 'item';
  url: string;
  /** The ID of the web that defines the roles. */
  web: string;
  /** The mask for anonymous visitors, in decimal. */
  anonymous?: string;
  assignments: { principal: number; role: number }[];
}
