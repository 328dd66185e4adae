package org.crimf.io.internal.table;

import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.zip.ZipFile;
import org.crimf.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Names the formats that crimf does not read, so that a refusal can say what the file is. */
final class Formats {
  private static final String EXPORT = "Save the table as CSV or .xlsx.";
  private static final String UNPACK = "Unpack it first.";
  private static final String RETYPE =
      "Write its customers and facilities as two tables with headers.";

  private Formats() {}

  /** Refuses a binary format by its first bytes, each of which is a character here. */
  static void refuseBinary(Path path, String start) {
    if (start.startsWith("\320\317\21\340")) {
      throw new InvalidInputException(
          path + " is an old .xls workbook, or has a password. Save it as .xlsx with no password.");
    }
    String[] packed = {
      "\37\213",
      "gzip",
      "BZh91AY",
      "bzip2",
      "\3757zXZ",
      "xz",
      "(\265/\375",
      "zstd",
      "7z\274\257",
      "7-Zip",
      "Rar!\32",
      "RAR"
    };
    refuse(path, "compressed with ", firstOf(packed, start::startsWith), UNPACK);
    String[] others = {
      "PAR1\25",
      "a Parquet file",
      "ARROW1\0",
      "an Arrow or Feather file",
      "\211HDF",
      "an HDF5 file",
      "CDF\1",
      "a NetCDF file",
      "\223NUMPY",
      "a NumPy array",
      "\200\4\225",
      "a Python pickle",
      "\200\5\225",
      "a Python pickle",
      "RDX3\n",
      "an R data file",
      "X\n\0\0\0",
      "an R data file",
      "<stata_dta>",
      "a Stata file",
      "$FL2",
      "an SPSS file",
      "MATLAB 5.0",
      "a MATLAB file",
      "MATLAB 7.3",
      "a MATLAB file",
      "\0\1\0\0Standard ",
      "an Access database",
      "fgb\3fgb",
      "a FlatGeobuf file",
      "II*\0",
      "a TIFF image",
      "MM\0*",
      "a TIFF image",
      "\211PNG",
      "a PNG image",
      "\377\330\377",
      "a JPEG image",
      "%PDF",
      "a PDF",
      "{\\rtf",
      "an RTF document"
    };
    refuse(path, "", firstOf(others, start::startsWith), EXPORT);
  }

  /** Refuses a format of text that is no table, by the lines that it starts with. */
  static void refuseText(Path path, String head) {
    if (head.startsWith("<")) {
      if (head.contains("<osm ")) {
        refuse(path, "", "OpenStreetMap's XML", "Download the extract as .osm.pbf.");
      }
      String[] markup = {
        "<kml",
        "a KML file",
        "<gpx",
        "a GPX file",
        "<graphml",
        "a GraphML file",
        "schemas-microsoft-com:office:spreadsheet",
        "an Excel 2003 XML workbook",
        "opengis.net/gml",
        "a GML file"
      };
      refuse(path, "", firstOf(markup, head::contains), "Export it as CSV, .xlsx or GeoJSON.");
    }
    String[] models = {
      "NODE_COORD_SECTION",
      "a TSPLIB or CVRPLIB file",
      "EDGE_WEIGHT_TYPE",
      "a TSPLIB or CVRPLIB file",
      "<END OF METADATA>",
      "a TNTP file",
      "CUST NO.  XCOORD.",
      "a Solomon routing file",
      "p sp ",
      "a DIMACS file",
      "p min ",
      "a DIMACS file",
      "p max ",
      "a DIMACS file",
      "%%MatrixMarket",
      "a Matrix Market file",
      "[JUNCTIONS]",
      "an EPANET file",
      "33D32945",
      "a SteinLib file"
    };
    for (String line : head.lines().limit(60).toList()) {
      String text = line.strip();
      if (text.indexOf(',') < 0) {
        refuse(path, "", firstOf(models, text::startsWith), RETYPE);
      }
      if ((text.startsWith("param") || text.startsWith("set ")) && text.contains(":=")) {
        refuse(path, "", "an AMPL or MathProg data file", RETYPE);
      }
    }
  }

  /** Refuses an archive that is known to be something other than an .xlsx workbook. */
  static void refuseArchive(Path path, ZipFile zip) {
    String[] parts = {
      "content.xml", "an OpenDocument (.ods) file", "xl/workbook.bin", "a binary .xlsb workbook",
          "Index/Document.iwa", "an Apple Numbers file",
      "word/document.xml", "a Word document", "ppt/presentation.xml", "a PowerPoint file",
          "doc.kml", "a KMZ file"
    };
    refuse(path, "", firstOf(parts, part -> zip.getEntry(part) != null), EXPORT);
  }

  /** Takes marks and names in turn. */
  private static @Nullable String firstOf(String[] formats, Predicate<String> hasMark) {
    for (int at = 0; at < formats.length; at += 2) {
      if (hasMark.test(formats[at])) {
        return formats[at + 1];
      }
    }
    return null;
  }

  private static void refuse(Path path, String prefix, @Nullable String format, String remedy) {
    if (format != null) {
      throw new InvalidInputException(
          path + " is " + prefix + format + ", which crimf does not read. " + remedy);
    }
  }
}
