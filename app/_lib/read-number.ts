// The one reader of typed numbers. It reads them as the pages print them: a point for decimals, and perhaps a mark
// between thousands. A decimal comma is never taken, since 1,250 could then be either of two numbers.
import { parseDecimal } from "@/lib/model/decimal";
import { InputError } from "@/lib/model/errors";
import { quote } from "@/lib/model/wording";

const GROUPED = /^[+-]?[1-9]\d{0,2}([,'’ ])\d{3}(\1\d{3})*(\.\d*)?$/;

/** The number as plain decimal text, which keeps it exact. Undefined if it is none. */
export function readDecimal(typed: string): string | undefined {
  const text = typed.trim().replace(/\s/g, " ");
  const plain = GROUPED.test(text) ? text.replace(/[,'’ ]/g, "") : text;
  return parseDecimal(plain) && plain;
}

/** A number of at least 0, such as a budget. */
export function readNumber(typed: string): number | undefined {
  const value = Number(readDecimal(typed));
  return value >= 0 && Number.isFinite(value) ? value : undefined;
}

/** As `readDecimal`, but refuses what is no number. `subject` names the field. */
export function requireDecimal(typed: string, subject: string): string {
  const plain = readDecimal(typed);
  if (plain !== undefined) return plain;
  throw new InputError(`${subject} must be a number such as 1,500 or 2.5, not ${quote(typed.trim())}.`);
}

/** Several numbers, parted by semicolons or spaces. Where a space could also stand between thousands, it asks. */
export function requireDecimals(typed: string, subject: string): string[] {
  const pieces = typed.split(/;|,\s/).map((piece) => piece.trim());
  return pieces.filter(Boolean).flatMap((piece) => {
    // No number of its own opens with a zero, as the second half of 8 000 does.
    if (/\s0\d/.test(piece)) return requireDecimal(piece, subject);
    if (/(^|\s)[1-9]\d{0,2}\s\d{3}(?![\d,])/.test(piece)) {
      throw new InputError(
        `${subject}: ${quote(piece)} could be one number or several. Leave out the space, or put a semicolon there.`,
      );
    }
    return piece.split(/\s+/).map((each) => requireDecimal(each, subject));
  });
}
