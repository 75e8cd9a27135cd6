import {
  array,
  boolean,
  enum as oneOf,
  literal,
  number,
  object,
  partialRecord,
  record,
  strictObject,
  string,
  tuple,
  union,
} from "zod";

/** What options may use of zod. Handing them all of it would put its every locale into the bundles. */
export const BUILDERS = {
  array,
  boolean,
  enum: oneOf,
  literal,
  number,
  object,
  partialRecord,
  record,
  strictObject,
  string,
  tuple,
  union,
};
