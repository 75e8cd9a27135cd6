import { expect, test, vi } from "vitest";
import { log } from "@/server/log";

test("an error is logged without the database's password", () => {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  const error = new Error("Cannot reach postgresql://me:hunter2@db/treefront");
  log.error({ err: Object.assign(error, { client: { password: "hunter2" } }) }, "failed");
  const line = String(write.mock.calls[0]![0]);
  write.mockRestore();
  expect(JSON.parse(line).err.message).toBe("Cannot reach postgresql://me:[hidden]@db/treefront");
  expect(line).not.toContain("hunter2");
});
