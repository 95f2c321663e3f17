package org.rhythmscape.statistics.internal;

import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.runtime.catalogue.EnginePart;
import org.rhythmscape.statistics.FamilyTest;

/** Registers the settings of the tests of the scan. */
@Component(service = EnginePart.class)
public final class TestSettings implements EnginePart {
  @Override
  public Declaration declaration() {
    return FamilyTest.DECLARATION.withOrder(70);
  }

  @Override
  public Reach reach() {
    return Reach.NUMBERS;
  }
}
