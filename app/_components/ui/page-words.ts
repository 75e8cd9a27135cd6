import { flagOf } from "@/lib/model/options/option";
import { NAMED_OPTIONS, renameOptions } from "@/lib/options/named";

/** Notes and refusals name options as the command line does; the pages have their own labels for them. */
export function inPageWords(message: string): string {
  const plain = message
    .replace(/ Change it with --[a-z-]+\.$/, "")
    .replace(/the `(\w+)` option/g, (_, key: string) => flagOf(key))
    .replace(/`(--[^`]*)`/g, "$1");
  return renameOptions(plain, (key) => `“${NAMED_OPTIONS[key].label}”`).replace(/`([a-z_]+)`/g, "“$1”");
}
