/* Edit series in a grid, into which a block of a spreadsheet can be pasted. */

import { button, dialog, faults, fill, h, options } from "./dom.js";
import { unitText, withMark } from "./figures.js";
import { Sheet } from "./sheet.js";
import { ask, change, labelOf, on, settled } from "./study.js";
import { say } from "./words.js";

/* Series that share an axis may fit only together, so one that was refused waits for the others. */
const held = new Map();
on("figures", (action) => ["undo", "redo", "choose_scenario", "edit_series"].includes(action) && held.clear());

async function apply(series) {
  try {
    await change("edit_series", { series });
  } catch (raised) {
    const together = { ...Object.fromEntries(held), ...series };
    if (Object.keys(together).length === Object.keys(series).length) throw raised;
    await change("edit_series", { series: together });
  }
}

export async function openGrid(name, pasted = "") {
  await settled();
  const sheet = new Sheet(await ask("grid", { name }));
  const [table, told] = [h("table"), h("div", { role: "alert" })];
  const focus = (row, column) => {
    const input = table.querySelector(`[data-at="${row} ${column}"]`);
    input?.focus();
    input?.select();
  };

  function input(row, column, attributes = {}) {
    return h("input", {
      value: sheet.text(row, column), "data-at": `${row} ${column}`, autocomplete: "off", ...attributes,
      oninput({ target }) {
        if (sheet.put(row, column, target.value)) {
          draw();
          const again = table.querySelector(`[data-at="${row} ${column}"]`);
          again.focus();
          again.setSelectionRange(target.selectionStart, target.selectionEnd);
        }
      },
      onpaste(event) {
        const text = event.clipboardData.getData("text");
        if (/[\n\t]/.test(text.trim())) event.preventDefault(), paste(text, row, column);
      },
      onkeydown(event) {
        const step = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
        if (step && !event.ctrlKey) event.preventDefault(), focus(row + step, column);
        if (event.key === "Enter" && event.ctrlKey) submit();
      },
    });
  }

  function paste(text, row, column) {
    const lost = sheet.paste(text, row, column);
    fill(told, lost > 0 && faults([say("{} pasted cells do not fit the table, and were left out.", lost)]));
    draw();
    focus(row, column);
  }

  function unitMenu(series) {
    if (series.units.length < 2 || !series.unit) return h("span", { class: "unit" }, unitText(series.unit));
    return h("select", { "aria-label": say("Unit"), onchange: (e) => (series.unit = e.target.value, draw()) },
      options(series.units.map(([each]) => [each, unitText(each)]), series.unit));
  }

  function draw() {
    const { rowAxes, columnAxis, columns, rows } = sheet;
    const keyCell = (axis, row, column, attributes) => h("th", attributes, axis.is_keyed
      ? input(row, column, { "aria-label": labelOf(axis.name) }) : sheet.text(row, column));
    const head = (column, index) => (columnAxis ? keyCell(columnAxis, -1, rowAxes.length + index, {})
      : h("th", {}, h("div", {}, labelOf(column.series.name)), unitMenu(column.series)));
    const cell = (row, { series, key }, index) => h("td", {}, input(row, rowAxes.length + index, {
      placeholder: withMark(sheet.otherwise(row, index)),
      list: series.choices.length > 0 && `choices-${series.name}`,
      "aria-label": `${labelOf(series.name)} ${rows[row].keys.join(" ")} ${key ?? ""}`.trim(),
    }));
    fill(table,
      columnAxis && h("caption", {}, `${labelOf(columnAxis.name)} → `, unitMenu(sheet.series[0])),
      h("thead", {}, h("tr", {}, rowAxes.map((axis) => h("th", {}, axis.title)), columns.map(head))),
      h("tbody", {}, rows.map((_, row) => h("tr", {},
        rowAxes.map((axis, index) => keyCell(axis, row, index, { scope: "row" })),
        columns.map((column, index) => cell(row, column, index))))));
  }

  async function submit() {
    const series = sheet.changed();
    try {
      if (Object.keys(series).length) await apply(series);
      box.close();
    } catch (raised) {
      const hold = () => (Object.entries(series).forEach((each) => held.set(...each)), box.close());
      fill(told, faults(raised.faults), sheet.axes.some((each) => each.is_open) && h("p", { class: "note" },
        button(say("Hold"), hold), " ", say("If another table must change with this one, hold this one and apply that: both are then taken together.")));
    }
  }

  draw();
  const box = dialog(labelOf(name), { class: "grid" },
    h("p", { class: "note" }, say("Type, or paste a block from a spreadsheet into its first cell. Grey figures are defaults.")),
    sheet.series.map((each) => h("datalist", { id: `choices-${each.name}` }, options(each.choices.map((c) => [c, c])))),
    h("div", { class: "cells" }, table), told,
    h("footer", {},
      sheet.hasDefaults && button(say("Copy in the defaults"), () => (sheet.takeDefaults(), draw())),
      button(say("Cancel"), () => box.close()),
      button(say("Apply"), submit, { class: "primary", title: "Ctrl+Enter" })));
  const first = sheet.rowAxes.length + sheet.columns.findIndex((each) => each.series.name === name);
  if (pasted) paste(pasted, 0, sheet.startsWithKeys(pasted) ? 0 : first);
  else focus(0, sheet.rowAxes[0].is_keyed && sheet.rows.length < 2 ? 0 : first);
}
