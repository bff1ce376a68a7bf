`timescale 1ns / 1ns

// A FIFO between two valid/ready streams.
module fifo #(
    parameter WIDTH = 17,
    parameter ADDRESS_BITS = 2
) (
    input              clk,
    input              rst,
    input              in_valid,
    output             in_ready,
    input  [WIDTH-2:0] in_data,
    input              in_last,
    output             out_valid,
    input              out_ready,
    output [WIDTH-2:0] out_data,
    output             out_last
);
  reg [WIDTH-1:0] words[0:2**ADDRESS_BITS-1];
  reg [ADDRESS_BITS:0] written, read;
  wire [ADDRESS_BITS:0] level = written - read;

  assign in_ready = level != 2 ** ADDRESS_BITS;
  assign out_valid = level != 0;
  assign {out_last, out_data} = words[read[ADDRESS_BITS-1:0]];

  always @(posedge clk)
    if (rst) begin
      written <= 0;
      read <= 0;
    end else begin
      if (in_valid && in_ready) begin
        words[written[ADDRESS_BITS-1:0]] <= {in_last, in_data};
        written <= written + 1;
      end
      if (out_valid && out_ready) read <= read + 1;
    end
endmodule

// Multiplies each word by five. It takes no new word while it works on one, which makes it the bottleneck.
module scaler (
    input             clk,
    input             rst,
    input             in_valid,
    output            in_ready,
    input      [15:0] in_data,
    input             in_last,
    output reg        out_valid,
    input             out_ready,
    output reg [15:0] out_data,
    output reg        out_last
);
  reg working;
  reg [15:0] operand;

  assign in_ready = !working && !out_valid;

  always @(posedge clk)
    if (rst) begin
      working   <= 0;
      out_valid <= 0;
    end else if (in_valid && in_ready) begin
      operand  <= in_data;
      out_last <= in_last;
      working  <= 1;
    end else if (working) begin
      out_data  <= (operand << 2) + operand;
      working   <= 0;
      out_valid <= 1;
    end else if (out_ready) begin
      out_valid <= 0;
    end
endmodule
