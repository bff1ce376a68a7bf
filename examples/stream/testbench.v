`timescale 1ns / 1ns

// source -> fifo -> buffered -> scaler -> sink, in packets of eight words.
module tb;
  localparam CYCLES = 400;

  reg clk = 0;
  reg rst = 1;
  always #5 clk = !clk;

  reg source_valid = 0;
  wire source_ready;
  reg [15:0] source_data = 0;
  wire source_last = source_data[2:0] == 7;

  wire buffered_valid, buffered_ready, buffered_last;
  wire [15:0] buffered_data;

  wire sink_valid, sink_last;
  reg sink_ready = 0;
  wire [15:0] sink_data;

  fifo fifo (
      .clk(clk), .rst(rst),
      .in_valid(source_valid), .in_ready(source_ready), .in_data(source_data), .in_last(source_last),
      .out_valid(buffered_valid), .out_ready(buffered_ready), .out_data(buffered_data), .out_last(buffered_last)
  );
  scaler scaler (
      .clk(clk), .rst(rst),
      .in_valid(buffered_valid), .in_ready(buffered_ready), .in_data(buffered_data), .in_last(buffered_last),
      .out_valid(sink_valid), .out_ready(sink_ready), .out_data(sink_data), .out_last(sink_last)
  );

  // The source offers a word in three cycles of four, and the sink is ready in seven of eight.
  reg [15:0] noise = 16'hace1;
  always @(posedge clk)
    if (!rst) begin
      noise <= {noise[14:0], noise[15] ^ noise[13] ^ noise[12] ^ noise[10]};
      if (source_valid && source_ready) source_data <= source_data + 1;
      if (!source_valid || source_ready) source_valid <= noise[0] || noise[5];
      sink_ready <= noise[2] || noise[7] || noise[11];
    end

  counter #("tb.source") count_source (clk, rst, source_valid, source_ready);
  counter #("tb.buffered") count_buffered (clk, rst, buffered_valid, buffered_ready);
  counter #("tb.sink") count_sink (clk, rst, sink_valid, sink_ready);

  initial begin
    $dumpfile("dump.vcd");
    $dumpvars(1, tb, tb.fifo, tb.scaler);
    repeat (4) @(posedge clk);
    rst <= 0;
    repeat (CYCLES) @(posedge clk);
    #5;
    count_source.show;
    count_buffered.show;
    count_sink.show;
    $finish;
  end
endmodule

// The testbench's own count of a stream, which is not dumped: something to check wal against.
module counter #(
    parameter NAME = ""
) (
    input clk, rst, valid, ready
);
  integer transfers = 0, backpressure = 0, starved = 0, idle = 0;

  always @(posedge clk)
    if (!rst)
      case ({valid, ready})
        2'b11:   transfers = transfers + 1;
        2'b10:   backpressure = backpressure + 1;
        2'b01:   starved = starved + 1;
        default: idle = idle + 1;
      endcase

  task show;
    $display("%0s transfers=%0d backpressure=%0d starved=%0d idle=%0d", NAME, transfers, backpressure, starved, idle);
  endtask
endmodule
