package org.otolith.plots;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A figure's SVG as an XML parser reads it, so that tests see what a browser would. */
record Drawn(Document svg) {
  static Drawn of(Figure figure) {
    byte[] bytes = figure.toSvg().getBytes(StandardCharsets.UTF_8);
    try {
      return new Drawn(
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(bytes)));
    } catch (IOException | ParserConfigurationException | SAXException e) {
      throw new AssertionError("The SVG is not well formed", e);
    }
  }

  static Drawn of(Panel panel) {
    return of(Figure.of("test", "", panel));
  }

  static BufferedImage image(Figure figure) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(figure.toPng()));
  }

  List<Element> elements(String tag) {
    NodeList nodes = svg.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  List<String> texts() {
    return elements("text").stream().map(Element::getTextContent).toList();
  }

  /** The outlines whose {@code fill} or {@code stroke} is the colour. */
  List<String> paths(String attribute, Colour colour) {
    String hex = "#%06x".formatted(colour.rgb());
    return elements("path").stream()
        .filter(path -> path.getAttribute(attribute).equals(hex))
        .map(path -> path.getAttribute("d"))
        .toList();
  }

  /** The {@code x} or {@code y} at which a text stands. */
  double place(String text, String coordinate) {
    return Double.parseDouble(elements("text").get(texts().indexOf(text)).getAttribute(coordinate));
  }
}
