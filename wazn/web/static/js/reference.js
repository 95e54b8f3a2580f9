// The API's reference, drawn from its OpenAPI description.

import { el, fill, isolating } from "./dom.js";

const read = async (address) => (await fetch(address)).json();
const [{ paths, components }, examples] = await Promise.all(["openapi.json", "static/texts/requests.json"].map(read));

/** A shell command. `options` are curl's, and each value is on a line of its own. */
function drawRequest(path, { at = path, options = [] }) {
  const command = [`curl ${new URL(at.slice(1), location)}`, ...options].join(" \\\n  ");
  const code = el(
    "pre",
    el(
      "code",
      isolating(command, (part) => el("bdi", part)),
    ),
  );
  async function copy({ target }) {
    getSelection().selectAllChildren(code);
    // There is no clipboard on plain HTTP, and the selection must do.
    await navigator.clipboard?.writeText(command);
    fill(target, navigator.clipboard ? "Copied" : "Selected");
  }
  return el("div.request", code, el("button.quiet", { onclick: copy }, "Copy"));
}

function typeOf(schema) {
  if (schema.$ref) {
    const name = schema.$ref.split("/").at(-1);
    return el("a", { href: `#${name}` }, name);
  }
  if (schema.anyOf) return schema.anyOf.map((one, index) => [index > 0 && " or ", typeOf(one)]);
  if (schema.enum) return schema.enum.join(" or ");
  if (schema.items) return ["list of ", typeOf(schema.items)];
  if (schema.additionalProperties) return ["map to ", typeOf(schema.additionalProperties)];
  return schema.type;
}

const withCode = (text = "") => text.split("`").map((part, index) => (index % 2 ? el("code", part) : part));
const table = (rows) =>
  el(
    "table",
    rows.map(([name, ...cells]) =>
      el(
        "tr",
        el("th", { scope: "row" }, name),
        cells.map((cell) => el("td", cell)),
      ),
    ),
  );
const field = (name, schema, isRequired) => [
  el("code", name, !isRequired && "?"),
  typeOf(schema),
  [withCode(schema.description), typeof schema.default === "number" && ` By default, ${schema.default}.`],
];

function bodyType({ content = {} }) {
  const [[media, { schema }] = ["", {}]] = Object.entries(content);
  return media === "application/json" || schema?.$ref ? typeOf(schema) : media;
}

const fieldsOf = ({ properties = {}, required = [] }) =>
  Object.entries(properties).map(([key, schema]) => field(key, schema, required.includes(key)));

function drawOperation(path, method, { description, parameters = [], requestBody, responses }) {
  const { 200: success, ...failures } = responses;
  return el(
    "section.card",
    el("h2", el("code", `${method.toUpperCase()} ${path}`)),
    el("p", withCode(description)),
    drawRequest(path, examples[path]),
    table([
      ...parameters.map(({ name, schema, required }) => field(name, schema, required)),
      ...(requestBody
        ? [["Body", bodyType(requestBody), ""], ...fieldsOf(Object.values(requestBody.content)[0].schema)]
        : []),
      ["Answer", bodyType(success), ""],
    ]),
    el(
      "details",
      el("summary", "Failures"),
      table(Object.entries(failures).map(([status, one]) => [status, bodyType(one), one.description])),
    ),
  );
}

const drawSchema = ([name, schema]) =>
  el("section.card", { id: name }, el("h2", name), el("p", withCode(schema.description)), table(fieldsOf(schema)));

fill(
  document.querySelector("main"),
  el("p.note", "A name that ends in ? may be left out."),
  Object.entries(paths).map(([path, methods]) => Object.entries(methods).map((pair) => drawOperation(path, ...pair))),
  Object.entries(components.schemas).map(drawSchema),
);
