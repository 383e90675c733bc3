package org.thalweg.tools.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Input;
import org.thalweg.core.operation.NamedOperation;
import org.thalweg.core.operation.Operation;
import org.thalweg.core.operation.Output;
import org.thalweg.core.operation.Results;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.DatasetKind;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.parameter.ValueType;

/** Gives its input back, for the front to write in another format. */
@Component(service = Operation.class)
public final class Convert extends NamedOperation {
  private static final Parameter<Input> DATA =
      new Parameter<>(
              "data",
              "Data",
              ValueType.input(DatasetKind.WITH_TEXT),
              "The file to read, or FILE#COLUMN for one column of it.")
          .asRequired()
          .asOperand();
  private static final Output<Dataset> OUT = Output.DATASET.asOperand();

  public Convert() {
    super(
        "convert",
        "Copy or convert",
        "Datasets",
        "Converts a grid or a point set to another format.");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(DATA);
  }

  @Override
  public List<Output<?>> outputs() {
    return List.of(OUT);
  }

  @Override
  public Results run(Arguments arguments, Monitor monitor) {
    return Results.of(OUT, arguments.get(DATA).dataset());
  }
}
