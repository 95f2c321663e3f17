package org.rhythmscape.cohort.columns;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.Setting;
import org.rhythmscape.runtime.catalogue.EnginePart;
import org.rhythmscape.tables.read.DateOrder;
import org.rhythmscape.tables.read.DialectSettings;

/** The settings for reading sheets. */
@Component(service = EnginePart.class)
public final class SheetSettings implements EnginePart {
  public static final Setting<Boolean> PROTOCOLS =
      Setting.flag(
          "protocols",
          true,
          "Let a column named protocol give rows their own protocol or clock range");
  public static final Setting<Boolean> FILL_DOWN =
      Setting.flag(
          "fill-down",
          false,
          "Let what only a subject's first row says, such as the group, hold for its other rows");
  public static final Setting<Dates> DATES =
      Setting.choice("date-order", Dates.AUTO, "The order of a date such as 05/06/24");

  public static final Declaration DECLARATION =
      DialectSettings.SHEETS
          .addTo(Declaration.of("sheet", 1, "Reading sheets"))
          .withSettings(PROTOCOLS, FILL_DOWN, DATES)
          .withOrder(50);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  /** The orders in which a date may be written. */
  public enum Dates {
    AUTO(DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST),
    DAY_FIRST(DateOrder.DAY_FIRST),
    MONTH_FIRST(DateOrder.MONTH_FIRST),
    YEAR_FIRST(DateOrder.YEAR_FIRST);

    private final List<DateOrder> orders;

    Dates(DateOrder... orders) {
      this.orders = List.of(orders);
    }

    List<DateOrder> orders() {
      return orders;
    }
  }
}
