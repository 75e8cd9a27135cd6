import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { startDraft } from "@/app/_components/setup/draft";
import { isOffered, optionOf, SWEEP_KEYS } from "@/app/_components/setup/fields";
import { SweepField } from "@/app/_components/setup/sweep-field";
import { QUESTIONS } from "@/lib/questions/registry";
import { networkOf } from "../../network";

const network = networkOf("from,to,cost,delay,kind\nA,B,1,1,road");

test.each(QUESTIONS)("under $name, every option that a message can name has a field", (question) => {
  const draft = { ...startDraft(network), question, priceBy: "kind" };
  for (const name of SWEEP_KEYS) {
    const page = renderToStaticMarkup(createElement(SweepField, { name, network, draft, onChange() {} }));
    expect(page, name).toMatch(/<(input|select|button)/);
    expect(page, name).toContain(isOffered(question, name) ? optionOf(name).label : "Question");
  }
});
