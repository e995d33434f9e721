/* What the page knows of its study, and the one queue through which it is changed. */

import { post } from "./server.js";

export const study = {
  tab: null,
  form: null, entries: {}, stock: {}, figures: null, status: null,
  remarks: { notices: [], charts: [] },
  before: {}, // the values before the last change
  lastGood: {}, // the values when nothing last failed
  lastEdited: null,
};

const listeners = {};
export const on = (event, listener) => (listeners[event] ??= []).push(listener);
export const tell = (event, detail) => listeners[event]?.forEach((each) => each(detail));

export const ask = (action, keys) => post(`tabs/${study.tab}/${action}`, keys);
export const labelOf = (name) => study.form.names[name]?.label ?? name;

let queue = Promise.resolve();
let waiting = 0;

/* Changes reach the server in the order made. The promise fails if this one is refused. */
export function change(action, keys = {}) {
  const isSeen = action !== "poll";
  document.body.classList.toggle("busy", (waiting += isSeen) > 0);
  const done = queue.then(async () => {
    try {
      take(await ask(action, keys), action, keys);
    } finally {
      document.body.classList.toggle("busy", (waiting -= isSeen) > 0);
    }
  });
  queue = done.catch(() => {});
  return done;
}

export const settled = () => queue;

function take({ form, entries, stock, figures, status }, action, keys) {
  const isNewStatus = JSON.stringify(status) !== JSON.stringify(study.status);
  study.status = status;
  if (figures) {
    if (!["view", "save"].includes(action)) {
      study.before = study.lastGood;
      study.lastEdited = keys.name ?? null;
    }
    if (!figures.failures.length) study.lastGood = figures.values;
    const isNewForm = form && JSON.stringify(form) !== JSON.stringify(study.form);
    Object.assign(study, {
      figures,
      form: form ?? study.form,
      stock: stock ?? study.stock,
      entries: form ? entries : { ...study.entries, ...entries },
    });
    if (isNewForm) tell("form");
    tell("figures", action);
    fetchRemarks();
  }
  if (figures || isNewStatus) tell("status");
}

async function fetchRemarks() {
  const figures = study.figures;
  const remarks = await ask("remarks").catch(() => null);
  if (remarks && figures === study.figures) {
    study.remarks = remarks;
    tell("remarks");
  }
}
