// The API's reference, drawn from its OpenAPI description.

import { el, fill } from "./dom.js";

const { paths, components } = await (await fetch("openapi.json")).json();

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
const jsonType = ({ content }) => typeOf(content["application/json"].schema);

function drawOperation(path, method, { description, parameters = [], requestBody, responses }) {
  const { 200: success, ...failures } = responses;
  return el(
    "section.card",
    el("h2", el("code", `${method.toUpperCase()} ${path}`)),
    el("p", withCode(description)),
    table([
      ...parameters.map(({ name, schema, required }) => field(name, schema, required)),
      ...(requestBody ? [["Body", jsonType(requestBody), ""]] : []),
      ["Answer", jsonType(success), ""],
    ]),
    el(
      "details",
      el("summary", "Failures"),
      table(Object.entries(failures).map(([status, one]) => [status, jsonType(one), one.description])),
    ),
  );
}

const drawSchema = ([name, { description, properties, required = [] }]) =>
  el(
    "section.card",
    { id: name },
    el("h2", name),
    el("p", withCode(description)),
    table(Object.entries(properties).map(([key, schema]) => field(key, schema, required.includes(key)))),
  );

fill(
  document.querySelector("main"),
  el("p.note", "A name that ends in ? may be left out."),
  Object.entries(paths).map(([path, methods]) => Object.entries(methods).map((pair) => drawOperation(path, ...pair))),
  Object.entries(components.schemas).map(drawSchema),
);
