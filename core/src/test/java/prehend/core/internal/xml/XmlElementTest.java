package prehend.core.internal.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prehend.core.io.InputException;
import prehend.core.io.OutputFiles;

class XmlElementTest {
  @TempDir Path folder;

  @Test
  void linesSurviveCommentsThatStrictXmlForbids() {
    XmlElement root =
        parse(
            "\n<!-- a -- b\n-->\n<?xml version='1.0'?>\n<a>\n<b c=' &lt; '><![CDATA[<!--x-->]]></b></a>");
    XmlElement inner = root.requiredChild("b");
    assertThat(inner.line()).isEqualTo(6);
    assertThat(inner.attribute("c")).contains("<");
    assertThat(inner.text()).isEqualTo("<!--x-->");
  }

  @Test
  void noOtherFileIsOpenedAndNoEntityExpanded() {
    Path other = folder.resolve("other.dtd");
    OutputFiles.write(other, "<!ATTLIST a leaked CDATA 'yes'>");
    assertThat(parse("<!DOCTYPE a SYSTEM '" + other.toUri() + "'><a/>").attributeNames()).isEmpty();
    assertRefused("<!DOCTYPE a [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><a>&e;</a>", "entity");
    assertRefused("<!DOCTYPE a [<!ENTITY % e SYSTEM '" + other.toUri() + "'>%e;]><a/>", "entity");
    assertRefused("<!DOCTYPE a [<!ENTITY e 'x'><!ENTITY f '&e;&e;'>]><a>&f;</a>", "entity");
  }

  @Test
  void brokenAndOversizedDocumentsAreRefused() {
    assertRefused("<a>\n<b>\n</a>", "a.xml:3: this is not well-formed XML");
    assertRefused(" \n", "empty");
    assertRefused("<a>".repeat(10_000), "limit of 100");
    assertRefused("<a>" + "<b/>".repeat(500_000), "limit of 500000");
    assertRefused("<!DOCTYPE a [<!ELEMENT a " + "(".repeat(100_000) + ">", "DOCTYPE");
  }

  private static void assertRefused(String text, String part) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(part);
  }

  private static XmlElement parse(String text) {
    return XmlElement.parse(Path.of("a.xml"), text);
  }
}
