// Asks the worker about a text until it answers. Only the newest question's answer is ever used.

import { element, form, pause, request, say, word, wordsFor } from "./page.js";

const PATIENCE = 8000;

export class Asker {
  #turn = 0;
  #unansweredSince = null; // kept across questions, or steady typing would hide a stopped worker

  // `state` is where it says how things stand, and `again` is what "Try again" does.
  constructor(state, busy, again) {
    Object.assign(this, { state, busy, again });
  }

  cancel() {
    this.#turn++;
  }

  tell(phrase, className = "", canRetry = false) {
    const retry = canRetry ? [" ", element("button", { type: "button", className: "link", onclick: this.again }, word("retry"))] : [];
    say(this.state, ...(phrase ? [element("p", { className }, phrase, ...retry)] : []));
  }

  // The outcome, which is "ready" or "faulty"; "failed" if it has said why there is none; null if overtaken.
  async ask(fields, retry = false) {
    const turn = ++this.#turn;
    for (let round = 0; ; round++) {
      let outcome;
      try {
        const body = new URLSearchParams([...fields, ...(retry && !round ? [["retry", "yes"]] : [])]);
        outcome = JSON.parse((await request(form.dataset.preview, body)).text);
      } catch (error) {
        outcome = { state: "mishap", message: wordsFor(error) };
      }
      if (turn !== this.#turn) return null;
      this.#unansweredSince = outcome.state === "queued" ? (this.#unansweredSince ?? Date.now()) : null;
      if (outcome.state === "ready" || outcome.state === "faulty") return outcome;
      if (outcome.state === "mishap") {
        this.tell(outcome.message, "warned", true);
        return { state: "failed" };
      }
      const isLate = this.#unansweredSince !== null && Date.now() - this.#unansweredSince > PATIENCE;
      if (outcome.state === "throttled") this.tell(outcome.message, "warned");
      else if (isLate) this.tell(word("no-worker"), "warned");
      else if (round > 2 || this.busy === "checking") this.tell(word(this.busy));
      await pause(outcome.state === "throttled" ? 5000 : Math.min(100 * 1.4 ** round, isLate ? 3000 : 1000));
      if (turn !== this.#turn) return null;
    }
  }
}
