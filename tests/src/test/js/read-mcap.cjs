// Reads a run log with Foxglove's own libraries, checks it, and prints what it found as JSON.
const assert = require("node:assert");
const fs = require("node:fs");
const { McapIndexedReader, McapStreamReader } = require("@mcap/core");
const { parse } = require("@foxglove/rosmsg");
const { MessageReader } = require("@foxglove/rosmsg-serialization");
const foxglove = require("@foxglove/schemas/jsonschema");

/** A value must have exactly the fields and types of Foxglove's schema. */
function conform(value, schema, where) {
  if (schema.type === "object") {
    assert.deepEqual(Object.keys(value).sort(), Object.keys(schema.properties).sort(), where);
    for (const key in value) conform(value[key], schema.properties[key], `${where}.${key}`);
  } else if (schema.type === "array") {
    value.forEach((item) => conform(item, schema.items, where));
  } else {
    assert.equal(typeof value, schema.type === "string" || schema.type === "boolean" ? schema.type : "number", where);
  }
}

function decoder({ name, encoding, data }) {
  const text = Buffer.from(data).toString();
  if (encoding === "ros1msg") {
    const reader = new MessageReader(parse(text));
    return (bytes) => reader.readMessage(bytes);
  }
  assert.equal(JSON.parse(text).type, "object");
  return (bytes) => {
    const message = JSON.parse(Buffer.from(bytes).toString());
    if (name.startsWith("foxglove.")) conform(message, foxglove[name.split(".")[1]], name);
    return message;
  };
}

async function main(bytes) {
  const stream = new McapStreamReader({ validateCrcs: true });
  stream.append(bytes);
  let streamed = 0;
  for (let record; (record = stream.nextRecord()); ) {
    if (record.type === "Message") streamed++;
    if (record.type === "DataEnd") assert.notEqual(record.dataSectionCrc, 0);
  }
  assert(stream.done());

  const reader = await McapIndexedReader.Initialize({
    readable: {
      size: async () => BigInt(bytes.length),
      read: async (offset, size) => bytes.subarray(Number(offset), Number(offset + size)),
    },
  });
  assert.notEqual(reader.footer.summaryCrc, 0);
  const topics = {};
  for (const { id, topic, schemaId } of reader.channelsById.values()) {
    const schema = reader.schemasById.get(schemaId);
    const decode = decoder(schema);
    const found = (topics[topic] = { schema: schema.name, count: 0, bytes: 0 });
    for await (const message of reader.readMessages({ topics: [topic], validateCrcs: true })) {
      found.last = decode(message.data);
      found.count++;
      found.bytes += message.data.length;
    }
    assert.equal(BigInt(found.count), reader.statistics.channelMessageCounts.get(id));
  }
  assert.equal(BigInt(streamed), reader.statistics.messageCount);
  const metadata = [];
  for await (const { name } of reader.readMetadata()) metadata.push(name);
  const attachments = [];
  for await (const { name } of reader.readAttachments({ validateCrcs: true })) attachments.push(name);
  const plain = (_, value) =>
    typeof value === "bigint" ? Number(value) : ArrayBuffer.isView(value) ? [...value] : value;
  console.log(JSON.stringify({ topics, metadata, attachments }, plain));
}

main(fs.readFileSync(process.argv[2]));
